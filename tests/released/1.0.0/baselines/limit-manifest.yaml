specs:
  base45:
    decode: faulty:limit
