/* Walking through an XML member of an archive. Names come without their prefixes. */
#ifndef POPDIAL_DATA_UNPACK_XML_H
#define POPDIAL_DATA_UNPACK_XML_H

#include "archive.h"

typedef struct {
    const char *name;
    const char **attributes;
} Element;

typedef struct {
    bool (*open)(void *context, const Element *element, Error *error);
    bool (*close)(void *context, const char *name, Error *error);  /* optional */
    void (*text)(void *context, const char *bytes, size_t length); /* optional */
} XmlHandlers;

bool xml_walk(Archive *archive, const char *member, const XmlHandlers *handlers, void *context,
              Error *error);

bool xml_is(const Element *element, const char *name);
/* An attribute's value, or "". */
const char *xml_value(const Element *element, const char *name);
/* The same as a count, or `otherwise` if it is none. */
uint32_t xml_count(const Element *element, const char *name, uint32_t otherwise);

#endif
