model: logistic
parameters: {r: 0.08, K: 5000, P0: 400}
time: {start: 0, end: 40, step: 0.5}
changes: [{at: 10, set: {K: 8000}}]
