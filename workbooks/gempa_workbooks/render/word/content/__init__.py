"""What a report says. It knows the items of a document, and no sheet by name."""
