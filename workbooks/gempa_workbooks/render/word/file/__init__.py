"""How a report is stored: Word's styles, equations, charts and fields."""
