#[derive(Debug, serde::Serialize, serde::Deserialize)]
struct Recipe {
    title: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    serves: u32,
    ingredients: Vec<Ingredient>,
}

#[derive(Debug, serde::Serialize, serde::Deserialize)]
struct Ingredient {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    grams: Option<u32>,
    name: String,
}

fn load(json: &str) -> Result<Recipe, serde_json::Error> {
    serde_json::from_slice(json.as_bytes())
}

fn save(recipe: &Recipe) -> Result<String, serde_json::Error> {
    Ok(format!("{:#}", serde_json::to_value(recipe)?))
}
