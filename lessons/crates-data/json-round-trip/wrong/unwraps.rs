// fails: broken_json_is_an_error, missing_keys_and_wrong_types_are_errors
// note: Good recipes load, but bad input does not come back as an `Err`. A file from outside can hold anything, so
//   hand the parser's `Result` to the caller instead of unwrapping it.
#[derive(Serialize, Deserialize)]
struct Recipe {
    title: String,
    serves: u32,
    ingredients: Vec<Ingredient>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Ingredient {
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    grams: Option<u32>,
}

fn load(json: &str) -> serde_json::Result<Recipe> {
    Ok(serde_json::from_str(json).unwrap())
}

fn save(recipe: &Recipe) -> serde_json::Result<String> {
    serde_json::to_string_pretty(recipe)
}
