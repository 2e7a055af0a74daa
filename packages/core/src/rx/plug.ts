import { type Observable, type Observer, Subject, type Subscription, takeUntil } from "rxjs";

/** An operator's hold on its source. To pull it reaches even a source that is still inside its own subscribe call. */
export class Plug {
  readonly #pulled = new Subject<void>();

  /** It is pulled when `owner` ends. RxJS subscribes for an owner that has ended already too, as `combineLatest` does after an error. */
  connect<T>(source: Observable<T>, owner: Subscription, observer: Observer<T>): void {
    if (owner.closed) return;
    owner.add(() => this.pull());
    source.pipe(takeUntil(this.#pulled)).subscribe(observer);
  }

  /** The observer is told that the source is complete. */
  pull(): void {
    this.#pulled.next();
  }
}
