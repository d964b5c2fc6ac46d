/* Starting the explorer from the command line. */
#ifndef POPDIAL_CLI_EXPLORE_H
#define POPDIAL_CLI_EXPLORE_H

#include "options.h"

bool explore(const Options *options, Error *error);

#endif
