param tau = 0.5
input u
state x = 0
der(x) = (u - x) / tau
output y = x
