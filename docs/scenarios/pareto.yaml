- delay: 200us
  law: pareto
