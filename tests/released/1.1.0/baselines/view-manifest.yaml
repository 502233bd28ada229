specs:
  z85:
    encode: faulty:ignores_offset
