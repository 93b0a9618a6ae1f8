windows: {welch: Велча}
windows_in_text: {welch: вікном Велча}
prototypes: {equal-poles: з критичним загасанням}
prototypes_in_text: {equal-poles: з критичним загасанням}
prototype:
  equal-poles: Прототип не має скінченних нулів, а всі його полюси ($N$ = {{ order }}) збігаються з полюсом
methods: {al-alaoui: методом Аль-Алауї}
mapping: {al-alaoui: До цифрового фільтра переходимо підстановкою Аль-Алауї}
program:
  iir: {al-alaoui: НІВ-фільтр за методом Аль-Алауї}
