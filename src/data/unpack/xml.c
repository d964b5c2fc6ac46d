#include "containers.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

/* Expat holds a whole tag in memory, and scans it again with each piece that arrives. */
enum { DEEPEST = 200, LONGEST_TAG = 1 << 22 };

typedef struct {
    XML_Parser parser;
    const XmlHandlers *handlers;
    void *context;
    Error *error;
    int depth;
    size_t pending; /* bytes given to the parser since it last had anything to tell */
    bool stopped;
} Walk;

static const char *local_name(const char *name) {
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static void carry_on(Walk *walk, bool good) {
    walk->pending = 0;
    if (!good) {
        walk->stopped = true;
        XML_StopParser(walk->parser, XML_FALSE);
    }
}

static bool refuse_xml(Error *error, const char *cause) {
    return REFUSE(error, "the workbook is damaged (%s); download or save it again", cause);
}

static void take_open(void *context, const char *name, const char **attributes) {
    Walk *walk = context;
    Element element = {local_name(name), attributes};
    if (!walk->stopped)
        carry_on(walk, ++walk->depth > DEEPEST
                           ? refuse_xml(walk->error, "its XML is nested too deeply")
                           : walk->handlers->open(walk->context, &element, walk->error));
}

static void take_close(void *context, const char *name) {
    Walk *walk = context;
    walk->depth--;
    if (!walk->stopped && walk->handlers->close)
        carry_on(walk, walk->handlers->close(walk->context, local_name(name), walk->error));
}

static void take_text(void *context, const char *bytes, int length) {
    Walk *walk = context;
    walk->pending = 0;
    if (!walk->stopped && walk->handlers->text)
        walk->handlers->text(walk->context, bytes, (size_t)length);
}

/* An entity could swell past the limit unseen, and no spreadsheet writes one. */
static void take_doctype(void *context, UNUSED const char *name, UNUSED const char *system,
                         UNUSED const char *public, int declares) {
    Walk *walk = context;
    carry_on(walk, !declares || refuse_xml(walk->error, "its XML declares entities"));
}

static bool parse(void *context, const char *bytes, size_t length, Error *error) {
    Walk *walk = context;
    walk->pending += length;
    if (walk->pending > LONGEST_TAG)
        return refuse_xml(error, "an XML tag never ends");
    if (XML_Parse(walk->parser, bytes, (int)length, length == 0) == XML_STATUS_OK)
        return !walk->stopped;
    return !walk->stopped && refuse_xml(error, XML_ErrorString(XML_GetErrorCode(walk->parser)));
}

bool xml_walk(Archive *archive, const char *member, const XmlHandlers *handlers, void *context,
              Error *error) {
    Walk walk = {XML_ParserCreate(NULL), handlers, context, error, 0, 0, false};
    if (!walk.parser)
        return REFUSE(error, "expat cannot start");
    XML_SetUserData(walk.parser, &walk);
    XML_SetElementHandler(walk.parser, take_open, take_close);
    XML_SetCharacterDataHandler(walk.parser, take_text);
    XML_SetStartDoctypeDeclHandler(walk.parser, take_doctype);
    bool good = archive_read(archive, archive_find(archive, member), parse, &walk, error) &&
                parse(&walk, "", 0, error);
    XML_ParserFree(walk.parser);
    return good;
}

bool xml_is(const Element *element, const char *name) {
    return strcmp(element->name, name) == 0;
}

const char *xml_value(const Element *element, const char *name) {
    for (const char **pair = element->attributes; *pair; pair += 2)
        if (strcmp(local_name(pair[0]), name) == 0)
            return pair[1];
    return "";
}

uint32_t xml_count(const Element *element, const char *name, uint32_t otherwise) {
    const char *text = xml_value(element, name);
    if (!*text || text[strspn(text, "0123456789")])
        return otherwise;
    unsigned long long count = strtoull(text, NULL, 10);
    return count > UINT32_MAX ? UINT32_MAX : (uint32_t)count;
}
