//! Values that the page follows. Leptos makes a copy of its reactive code for each type that it is
//! used with, so these hide their types from it and need one copy for all.

use std::any::Any;
use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

type Erased = SendWrapper<Rc<dyn Any>>;

/// A value that is set, such as the open case.
pub struct Mutable<T>(RwSignal<Erased>, PhantomData<fn() -> T>);

impl<T> Clone for Mutable<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Mutable<T> {}

impl<T: Default + 'static> Default for Mutable<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

#[inline(never)]
fn signal(value: Rc<dyn Any>) -> RwSignal<Erased> {
    RwSignal::new(SendWrapper::new(value))
}

#[inline(never)]
fn held(signal: RwSignal<Erased>) -> Rc<dyn Any> {
    signal.with_untracked(|value| Rc::clone(value))
}

fn typed<T: 'static>(value: &Rc<dyn Any>) -> &T {
    value.downcast_ref().unwrap_or_else(|| unreachable!("it holds what it was made with"))
}

impl<T: 'static> Mutable<T> {
    pub fn new(value: T) -> Self {
        Self(signal(Rc::new(RefCell::new(value))), PhantomData)
    }

    /// Reads it without following it.
    pub fn peek<U>(self, read: impl FnOnce(&T) -> U) -> U {
        read(&typed::<RefCell<T>>(&held(self.0)).borrow())
    }

    pub fn with<U>(self, read: impl FnOnce(&T) -> U) -> U {
        self.0.track();
        self.peek(read)
    }

    pub fn get(self) -> T
    where
        T: Clone,
    {
        self.with(T::clone)
    }

    pub fn update<U>(self, change: impl FnOnce(&mut T) -> U) -> U {
        let result = change(&mut typed::<RefCell<T>>(&held(self.0)).borrow_mut());
        self.0.notify();
        result
    }

    /// Whether the view that made it has left the page.
    pub fn is_gone(self) -> bool {
        self.0.is_disposed()
    }

    pub fn set(self, value: T) {
        if !self.is_gone() {
            self.update(|own| *own = value);
        }
    }

    /// Like [`Self::set`], but tells no reader if it holds that value already.
    pub fn change_to(self, value: T)
    where
        T: PartialEq,
    {
        if !self.is_gone() && self.peek(|own| *own != value) {
            self.set(value);
        }
    }
}

/// A value that is worked out from others, when it is read and they have changed.
pub struct Derived<T>(Memo<Erased>, PhantomData<fn() -> T>);

impl<T> Clone for Derived<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Derived<T> {}

type Compute = dyn Fn(Option<&Rc<dyn Any>>) -> Rc<dyn Any>;

#[inline(never)]
fn memo(compute: Box<Compute>) -> Memo<Erased> {
    let compute = SendWrapper::new(compute);
    Memo::new_with_compare(
        move |before: Option<&Erased>| SendWrapper::new(compute(before.map(|before| &**before))),
        |before, after| before.zip(after).is_none_or(|(before, after)| !Rc::ptr_eq(before, after)),
    )
}

#[inline(never)]
fn steadied(source: Memo<Erased>) -> Memo<Erased> {
    let latest = Mutable::new(untrack(|| read(source)));
    effect(move || latest.set(read(source)));
    memo(Box::new(move |_| latest.get()))
}

#[inline(never)]
fn read(memo: Memo<Erased>) -> Rc<dyn Any> {
    memo.with(|value| Rc::clone(value))
}

impl<T: 'static> Derived<T> {
    /// Counts as changed whenever it is worked out again.
    pub fn new(compute: impl Fn() -> T + 'static) -> Self {
        Self(memo(Box::new(move |_| Rc::new(compute()))), PhantomData)
    }

    /// Counts as changed only when it differs from the value before, which `compute` may look at.
    pub fn compared(compute: impl Fn(Option<&T>) -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        let compute = move |before: Option<&Rc<dyn Any>>| {
            let value = compute(before.map(typed));
            match before {
                Some(before) if *typed::<T>(before) == value => before.clone(),
                _ => Rc::new(value),
            }
        };
        Self(memo(Box::new(compute)), PhantomData)
    }

    /// For a value that seldom changes and has many readers. Leptos wakes every reader of a memo
    /// whenever anything behind it is set. These wake only when the value differs, a moment later.
    pub fn steady(compute: impl Fn() -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        Self(steadied(Self::compared(move |_| compute()).0), PhantomData)
    }

    pub fn shared(self) -> Rc<T> {
        read(self.0).downcast().unwrap_or_else(|_| unreachable!("it holds what it was made with"))
    }

    pub fn with<U>(self, inspect: impl FnOnce(&T) -> U) -> U {
        inspect(typed(&read(self.0)))
    }

    pub fn get(self) -> T
    where
        T: Clone,
    {
        self.with(T::clone)
    }
}

/// Runs `action` now, and again whenever what it reads changes, until the view around it goes.
pub fn effect(action: impl FnMut() + 'static) {
    #[inline(never)]
    fn boxed(mut action: Box<dyn FnMut()>) {
        StoredValue::new_local(RenderEffect::new(move |_| action()));
    }
    boxed(Box::new(action));
}
