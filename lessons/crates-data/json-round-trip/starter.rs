use serde::{Deserialize, Serialize};

struct Recipe {
    title: String,
    serves: u32,
    ingredients: Vec<Ingredient>,
}

struct Ingredient {
    name: String,
}

fn load(json: &str) -> serde_json::Result<Recipe> {
    todo!()
}

fn save(recipe: &Recipe) -> serde_json::Result<String> {
    todo!()
}
