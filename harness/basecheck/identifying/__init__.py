"""Finding out which spec a codec implements."""
