#include "popdial/app/worker.h"

#include "popdial/base/thread.h"

#include <stdlib.h>
#include <unistd.h>

/* Shared between the threads, under the lock. */
typedef struct {
    Question question;
    unsigned long generation;
    bool pending;
    Answer *arrived;
} Slot;

struct Worker {
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t asked;
    int pipe[2];
    Slot slots[TOPIC_COUNT];
    Topic running; /* TOPIC_COUNT when idle */
    bool closing;
    Job job;
    Answer *collected[TOPIC_COUNT]; /* the asking thread's alone */
};

static void answer_free(Answer *answer) {
    if (answer)
        arena_free(&answer->arena);
    free(answer);
}

static Topic next_topic(const Worker *worker) {
    Topic topic = 0;
    while (topic < TOPIC_COUNT && !worker->slots[topic].pending)
        topic++;
    return topic;
}

/* Called with the lock held. */
static void deliver(Worker *worker, Answer *answer) {
    Slot *slot = &worker->slots[worker->running];
    if (job_cancelled(&worker->job)) {
        answer_free(answer);
        return;
    }
    answer_free(slot->arrived);
    slot->arrived = answer;
    slot->pending = answer->early;
    thread_wake(worker->pipe[1], 0);
}

/* Called with the lock held, which it gives up while it solves. */
static void answer_topic(Worker *worker, Topic topic) {
    Slot *slot = &worker->slots[topic];
    Answer *answer = heap_new(1, sizeof *answer);
    answer->question = slot->question;
    answer->generation = slot->generation;
    answer->worker = worker;
    worker->running = topic;
    job_reset(&worker->job);
    pthread_mutex_unlock(&worker->lock);
    answer->good = answer->question.answer(answer, &worker->job);
    pthread_mutex_lock(&worker->lock);
    deliver(worker, answer);
    worker->running = TOPIC_COUNT;
}

Answer *worker_draft(const Answer *answer) {
    Answer *early = heap_new(1, sizeof *early);
    early->question = answer->question;
    early->worker = answer->worker;
    early->generation = answer->generation;
    early->early = early->good = true;
    return early;
}

void worker_share(Answer *early) {
    Worker *worker = early->worker;
    pthread_mutex_lock(&worker->lock);
    deliver(worker, early);
    pthread_mutex_unlock(&worker->lock);
}

static void *work(void *context) {
    Worker *worker = context;
    pthread_mutex_lock(&worker->lock);
    while (!worker->closing) {
        Topic topic = next_topic(worker);
        if (topic < TOPIC_COUNT)
            answer_topic(worker, topic);
        else
            pthread_cond_wait(&worker->asked, &worker->lock);
    }
    pthread_mutex_unlock(&worker->lock);
    return NULL;
}

Worker *worker_new(Error *error) {
    Worker *worker = heap_new(1, sizeof *worker);
    worker->running = TOPIC_COUNT;
    pthread_mutex_init(&worker->lock, NULL);
    pthread_cond_init(&worker->asked, NULL);
    if (thread_pipe(worker->pipe) && thread_start(&worker->thread, work, worker))
        return worker;
    free(worker);
    error_set(error, ERROR_COMPUTATION, "cannot start the solving thread");
    return NULL;
}

void worker_free(Worker *worker) {
    pthread_mutex_lock(&worker->lock);
    worker->closing = true;
    job_cancel(&worker->job);
    pthread_cond_signal(&worker->asked);
    pthread_mutex_unlock(&worker->lock);
    pthread_join(worker->thread, NULL);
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
    if (topic == worker->running || (slot->pending && topic < worker->running))
        job_cancel(&worker->job);
    pthread_mutex_unlock(&worker->lock);
    pthread_cond_signal(&worker->asked);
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
    return job_doing(&worker->job);
}

double worker_progress(Worker *worker, Topic topic) {
    pthread_mutex_lock(&worker->lock);
    bool running = worker->running == topic && !job_cancelled(&worker->job);
    double progress = running ? job_progress(&worker->job) : 0;
    pthread_mutex_unlock(&worker->lock);
    return progress;
}
