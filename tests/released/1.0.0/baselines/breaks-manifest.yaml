specs:
  z85:
    decode: faulty:breaks
