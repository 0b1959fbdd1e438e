] # no
