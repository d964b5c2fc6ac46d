model: logistic
parameters:
  K: -1
