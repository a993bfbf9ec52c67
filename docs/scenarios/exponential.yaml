- delay: 200us
  law: exponential
