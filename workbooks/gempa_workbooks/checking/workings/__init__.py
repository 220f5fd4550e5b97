"""What an author wrote out: symbols, then numbers, then a result.

`pieces` cuts text into numbers, words and signs, `arithmetic` evaluates the numbers, and
`statements` joins them across cells and rows. Nothing here knows what is being calculated.
"""
