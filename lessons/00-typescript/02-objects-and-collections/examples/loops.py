prices = [4, 12, 30]

for index, price in enumerate(prices[0:2]):
    print(index, price)

for i in range(10):
    if i == 0:
        continue
    if i == 2:
        break
    print("round", i)

print([price * 2 for price in prices if price > 10])
