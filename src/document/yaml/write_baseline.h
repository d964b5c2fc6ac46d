/* The keys of a scenario file that hold its baseline. */
#ifndef POPDIAL_DOCUMENT_YAML_WRITE_BASELINE_H
#define POPDIAL_DOCUMENT_YAML_WRITE_BASELINE_H

#include "branch.h"

#include "popdial/model/model.h"

void write_baseline(Branch branch, const Model *model, const Baseline *baseline);

#endif
