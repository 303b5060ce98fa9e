// Linked in under the thread sanitizer only. Debian's Qt is not built for it, and does two things that it cannot
// follow.

#include <QCoreApplication>
#include <QEvent>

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

// Qt hands a queued call to another thread under a lock that the sanitizer does not see. Posting releases this counter
// and delivery acquires it, which shows the same order. QUEUE_CALL is the symbol behind QMetaObject::invokeMethod.
bool qtQueueCall(QObject* receiver, void* call, Qt::ConnectionType type, void* result) asm("__real_" QUEUE_CALL);
bool queueCallInOrder(QObject* receiver, void* call, Qt::ConnectionType type, void* result) asm("__wrap_" QUEUE_CALL);

namespace {

std::atomic<unsigned> postedCalls;

bool orderDelivery(void** receiverAndEvent) {
    if (static_cast<const QEvent*>(receiverAndEvent[1])->type() == QEvent::MetaCall)
        static_cast<void>(postedCalls.load(std::memory_order_acquire));
    return false;
}

void watchDeliveries() {
    static const bool watching = QInternal::registerCallback(QInternal::EventNotifyCallback, orderDelivery);
    static_cast<void>(watching);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(watchDeliveries)

bool queueCallInOrder(QObject* receiver, void* call, Qt::ConnectionType type, void* result) {
    postedCalls.fetch_add(1, std::memory_order_release);
    return qtQueueCall(receiver, call, type, result);
}
