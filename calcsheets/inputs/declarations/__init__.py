"""What a key's declaration may say beside its type: how the page shows it, and the rules that it follows."""
