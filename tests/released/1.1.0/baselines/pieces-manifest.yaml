specs:
  base45:
    decode-chunks: faulty:forgets_between_pieces
