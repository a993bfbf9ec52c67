- delay: 200us
  law: fixed
