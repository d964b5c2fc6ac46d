#include "popdial/app/worker.h"

#include "popdial/base/thread.h"

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

/* Shared between the threads, under the lock. */
typedef struct {
    Question question;
    unsigned long generation;
    bool pending;
    Answer *arrived;
} Slot;

/* A thread, and the topic that it has in hand. */
typedef struct {
    Worker *worker;
    pthread_t thread;
    bool started;
    Topic running; /* TOPIC_COUNT when idle */
    Job job;
} Hand;

/* The sensitivity table has a thread to itself, so that it is solved beside the curve. */
enum { MAIN_HAND, TABLE_HAND, HANDS };
enum { DRAWING_MS = 4 };

struct Worker {
    Hand hands[HANDS];
    pthread_mutex_t lock;
    pthread_cond_t asked;
    int pipe[2];
    Slot slots[TOPIC_COUNT];
    bool closing;
    Answer *collected[TOPIC_COUNT]; /* the asking thread's alone */
};

static void answer_free(Answer *answer) {
    if (answer)
        arena_free(&answer->arena);
    free(answer);
}

static Hand *hand_for(Worker *worker, Topic topic) {
    return &worker->hands[topic == TOPIC_SENSITIVITY ? TABLE_HAND : MAIN_HAND];
}

static Topic next_topic(const Hand *hand, Topic topic) {
    while (topic < TOPIC_COUNT &&
           !(hand->worker->slots[topic].pending && hand_for(hand->worker, topic) == hand))
        topic++;
    return topic;
}

/* Called with the lock held. */
static void deliver(Hand *hand, Answer *answer) {
    Slot *slot = &hand->worker->slots[hand->running];
    if (job_cancelled(&hand->job)) {
        answer_free(answer);
        return;
    }
    answer_free(slot->arrived);
    slot->arrived = answer;
    slot->pending = answer->early;
    thread_wake(hand->worker->pipe[1], 0);
}

/* To the figures that the screen shows, a draft is nearly always the precise one. */
static void share_draft(const Answer *answer, Hand *hand) {
    Job *job = &hand->job;
    Answer *early = worker_draft(answer);
    job->draft = true;
    early->good = early->question.answer(early, job);
    job->draft = false;
    job_begin(job, NULL);
    early->drafted_at = clock_seconds();
    if (early->good)
        worker_share(early);
    else
        answer_free(early);
    pthread_mutex_lock(&hand->worker->lock);
    bool is_last = next_topic(hand, answer->topic + 1) == TOPIC_COUNT;
    pthread_mutex_unlock(&hand->worker->lock);
    /* The cores are left to the screen and its terminal for a moment, unless other work waits. */
    if (is_last && !job_cancelled(job))
        poll(NULL, 0, DRAWING_MS);
}

/* Called with the lock held, which it gives up while it solves. */
static void answer_topic(Hand *hand, Topic topic) {
    Worker *worker = hand->worker;
    Slot *slot = &worker->slots[topic];
    Answer *answer = heap_new(1, sizeof *answer);
    answer->question = slot->question;
    answer->generation = slot->generation;
    answer->worker = worker;
    answer->topic = hand->running = topic;
    job_reset(&hand->job);

    pthread_mutex_unlock(&worker->lock);
    if ((topic == TOPIC_RUN || topic == TOPIC_SENSITIVITY) &&
        answer->question.scenario.method->adaptive)
        share_draft(answer, hand);
    answer->good = answer->question.answer(answer, &hand->job);
    pthread_mutex_lock(&worker->lock);

    deliver(hand, answer);
    hand->running = TOPIC_COUNT;
}

Answer *worker_draft(const Answer *answer) {
    Answer *early = heap_new(1, sizeof *early);
    early->question = answer->question;
    early->worker = answer->worker;
    early->topic = answer->topic;
    early->generation = answer->generation;
    early->early = early->good = true;
    return early;
}

void worker_share(Answer *early) {
    Worker *worker = early->worker;
    pthread_mutex_lock(&worker->lock);
    deliver(hand_for(worker, early->topic), early);
    pthread_mutex_unlock(&worker->lock);
}

static void *work(void *context) {
    Hand *hand = context;
    Worker *worker = hand->worker;
    pthread_mutex_lock(&worker->lock);
    while (!worker->closing) {
        Topic topic = next_topic(hand, 0);
        if (topic < TOPIC_COUNT)
            answer_topic(hand, topic);
        else
            pthread_cond_wait(&worker->asked, &worker->lock);
    }
    pthread_mutex_unlock(&worker->lock);
    return NULL;
}

Worker *worker_new(Error *error) {
    Worker *worker = heap_new(1, sizeof *worker);
    pthread_mutex_init(&worker->lock, NULL);
    pthread_cond_init(&worker->asked, NULL);
    worker->pipe[0] = worker->pipe[1] = -1;
    bool good = thread_pipe(worker->pipe);
    FOR_EACH (hand, worker->hands, HANDS) {
        hand->worker = worker;
        hand->running = TOPIC_COUNT;
        good = hand->started = good && thread_start(&hand->thread, work, hand);
    }
    if (good)
        return worker;
    worker_free(worker);
    error_set(error, ERROR_COMPUTATION, "cannot start the solving threads");
    return NULL;
}

void worker_free(Worker *worker) {
    pthread_mutex_lock(&worker->lock);
    worker->closing = true;
    FOR_EACH (hand, worker->hands, HANDS)
        job_cancel(&hand->job);
    pthread_cond_broadcast(&worker->asked);
    pthread_mutex_unlock(&worker->lock);
    FOR_EACH (hand, worker->hands, HANDS)
        if (hand->started)
            pthread_join(hand->thread, NULL);
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        answer_free(worker->slots[topic].arrived);
        answer_free(worker->collected[topic]);
    }
    close(worker->pipe[0]);
    close(worker->pipe[1]);
    pthread_cond_destroy(&worker->asked);
    pthread_mutex_destroy(&worker->lock);
    free(worker);
}

int worker_signal(const Worker *worker) {
    return worker->pipe[0];
}

/* Work on a later topic gives way too. It stays pending, and starts again afterwards. */
static void replace_question(Worker *worker, Topic topic, const Question *question) {
    Slot *slot = &worker->slots[topic];
    pthread_mutex_lock(&worker->lock);
    slot->question = *question;
    slot->generation++;
    slot->pending = question->answer != NULL;
    Hand *hand = hand_for(worker, topic);
    if (topic == hand->running || (slot->pending && topic < hand->running))
        job_cancel(&hand->job);
    pthread_mutex_unlock(&worker->lock);
    pthread_cond_broadcast(&worker->asked);
}

void worker_ask(Worker *worker, Topic topic, const Question *question) {
    if (!question_equal(question, &worker->slots[topic].question))
        replace_question(worker, topic, question);
}

void worker_drop(Worker *worker, Topic topic) {
    if (worker->slots[topic].question.answer)
        replace_question(worker, topic, &(Question){0});
    answer_free(worker->collected[topic]);
    worker->collected[topic] = NULL;
}

void worker_collect(Worker *worker) {
    char wakes[64];
    while (read(worker->pipe[0], wakes, sizeof wakes) == sizeof wakes)
        continue;
    pthread_mutex_lock(&worker->lock);
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        Slot *slot = &worker->slots[topic];
        if (slot->arrived && slot->question.answer) {
            Answer *older = worker->collected[topic];
            worker->collected[topic] = slot->arrived;
            slot->arrived = older;
        }
        answer_free(slot->arrived);
        slot->arrived = NULL;
    }
    pthread_mutex_unlock(&worker->lock);
}

const Answer *worker_answer(const Worker *worker, Topic topic) {
    return worker->collected[topic];
}

void worker_keep(Worker *worker, Topic topic, Arena *arena) {
    arena_adopt(arena, &worker->collected[topic]->arena);
}

bool worker_is_current(const Worker *worker, Topic topic) {
    const Answer *answer = worker->collected[topic];
    return answer && answer->generation == worker->slots[topic].generation;
}

bool worker_is_waiting(const Worker *worker, Topic topic) {
    return worker->slots[topic].question.answer &&
           (!worker_is_current(worker, topic) || worker->collected[topic]->early);
}

bool worker_is_behind(const Worker *worker) {
    for (Topic topic = 0; topic <= TOPIC_BANDS; topic++)
        if (topic != TOPIC_TASK && worker->slots[topic].question.answer &&
            !worker_is_current(worker, topic))
            return true;
    return false;
}

bool worker_is_busy(const Worker *worker) {
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++)
        if (worker_is_waiting(worker, topic))
            return true;
    return false;
}

const char *worker_doing(Worker *worker) {
    return job_doing(&worker->hands[MAIN_HAND].job);
}

double worker_progress(Worker *worker, Topic topic) {
    pthread_mutex_lock(&worker->lock);
    Hand *hand = hand_for(worker, topic);
    bool running = hand->running == topic && !job_cancelled(&hand->job);
    double progress = running ? job_progress(&hand->job) : 0;
    pthread_mutex_unlock(&worker->lock);
    return progress;
}
