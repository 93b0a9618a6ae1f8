feedback:
  mistakes:
    own-cutoffs: the size or the cutoffs are your own choice, which the task allows, and the filter meets the requirements
