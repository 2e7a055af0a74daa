# Every kind of statement. With u = 1 until t = 1 and then 0: x = 1 - exp(-t / tau), and then it decays.
param tau = 0.5
input u
input bias = 0
state x = 0 # [m]
der(x) = (u + bias - x) / tau

state saw = 0
der(saw) = 1
state teeth = 0
when saw > 0.31: saw = 0; teeth = teeth + 1

sample 0.25 from 0.1
state n = 0
next(n) = n + 1

double = 2 * x
output y = double + (-7) % 3 + mod(-7, 3) - -2^2
