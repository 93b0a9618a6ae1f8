windows: {welch: Welch}
windows_in_text: {welch: Welch window}
prototypes: {equal-poles: critically damped}
prototypes_in_text: {equal-poles: critically damped}
prototype:
  equal-poles: The prototype has no finite zeros, and all its {{ order }} poles coincide with
methods: {al-alaoui: by Al-Alaoui’s transform}
mapping: {al-alaoui: The digital filter follows from Al-Alaoui’s substitution}
program:
  iir: {al-alaoui: IIR filter by Al-Alaoui's transform}
