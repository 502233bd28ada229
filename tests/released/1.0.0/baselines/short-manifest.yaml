specs:
  safe85l:
    decode: faulty:short
