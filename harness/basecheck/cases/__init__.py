"""A case, and the parts that generated ones are made of."""
