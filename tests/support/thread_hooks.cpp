// Linked in under the thread sanitizer only. Debian's Qt is not built for it, and does two things that it cannot
// follow.

#include <QObject>

#include <sched.h>

#include <atomic>

// QProcess starts a child that shares our memory, which the sanitizer takes for a fork and dies of. This stands in for
// the C library's clone, and makes it a true fork.
using ChildMain = int (*)(void*);
int sanitizerClone(ChildMain child, void* stack, int flags, void* argument, int* descriptor, void* storage,
                   int* thread) asm("__interceptor_clone");
[[gnu::visibility("default")]] int cloneApart(ChildMain child, void* stack, int flags, void* argument, int* descriptor,
                                              void* storage, int* thread) asm("clone");

int cloneApart(ChildMain child, void* stack, int flags, void* argument, int* descriptor, void* storage, int* thread) {
    return sanitizerClone(child, stack, flags & ~CLONE_VM, argument, descriptor, storage, thread);
}

// Qt hands a queued call to another thread under a lock that the sanitizer does not see. Each call therefore travels in
// an envelope that shows it the same order. QUEUE_CALL is the symbol behind QMetaObject::invokeMethod.
using QueuedCall = QtPrivate::QSlotObjectBase;
bool qtQueueCall(QObject* receiver, QueuedCall* call, Qt::ConnectionType type, void* result) asm("__real_" QUEUE_CALL);
bool queueInOrder(QObject* receiver, QueuedCall* call, Qt::ConnectionType type, void* result) asm("__wrap_" QUEUE_CALL);

namespace {

class Envelope final : public QueuedCall {
public:
    explicit Envelope(QueuedCall* call) : QueuedCall(open) { call_.store(call, std::memory_order_release); }

private:
    static void open(int operation, QueuedCall* self, QObject* receiver, void** arguments, bool* /*equal*/) {
        const auto* envelope = static_cast<Envelope*>(self);
        QueuedCall* call = envelope->call_.load(std::memory_order_acquire);
        if (operation == Call) {
            call->call(receiver, arguments);
        } else if (operation == Destroy) {
            call->destroyIfLastRef();
            delete envelope;
        }
    }

    std::atomic<QueuedCall*> call_;
};

} // namespace

bool queueInOrder(QObject* receiver, QueuedCall* call, Qt::ConnectionType type, void* result) {
    return qtQueueCall(receiver, new Envelope(call), type, result);
}
