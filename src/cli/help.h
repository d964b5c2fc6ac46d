/* What --help prints. */
#ifndef POPDIAL_CLI_HELP_H
#define POPDIAL_CLI_HELP_H

/* About the command by that name; about the explorer for any other word; and for NULL, an overview.
 */
void help_print(const char *subject);

#endif
