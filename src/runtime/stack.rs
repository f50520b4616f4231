//! A stack that grows if there is an allocator, and holds `N` items if there is none.

use core::ops::{Deref, DerefMut};

#[derive(Debug)]
pub struct Stack<T, const N: usize> {
    #[cfg(feature = "alloc")]
    items: alloc::vec::Vec<T>,
    #[cfg(not(feature = "alloc"))]
    items: Fixed<T, N>,
}

impl<T: Default, const N: usize> Stack<T, N> {
    /// Returns false, and drops the item, if there is no room for it.
    #[inline]
    pub fn push(&mut self, item: T) -> bool {
        let has_room = self.has_room();
        if has_room {
            self.items.push(item);
        }
        has_room
    }

    #[inline]
    pub fn has_room(&self) -> bool {
        cfg!(feature = "alloc") || self.len() < N
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        self.items.pop()
    }

    pub fn clear(&mut self) {
        while self.pop().is_some() {}
    }

    pub fn retain(&mut self, is_kept: impl Fn(&T) -> bool) {
        let mut kept = 0;
        for index in 0..self.len() {
            if is_kept(&self[index]) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        while self.len() > kept {
            self.pop();
        }
    }

    /// Removes the first item that is `wanted`. The others may change their order.
    pub fn take(&mut self, wanted: impl Fn(&T) -> bool) -> Option<T> {
        let (index, last) = (self.iter().position(wanted)?, self.len() - 1);
        self.swap(index, last);
        self.pop()
    }
}

impl<T: Default, const N: usize> Default for Stack<T, N> {
    #[inline]
    fn default() -> Self {
        Self { items: Default::default() }
    }
}

impl<T: Clone + Default, const N: usize> Clone for Stack<T, N> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone() }
    }

    /// Allocates nothing if there is room, and copies only the items.
    #[inline]
    fn clone_from(&mut self, other: &Self) {
        self.clear();
        for item in other.iter() {
            self.push(item.clone());
        }
    }
}

impl<T, const N: usize> Deref for Stack<T, N> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        self.items.as_slice()
    }
}

impl<T, const N: usize> DerefMut for Stack<T, N> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        self.items.as_mut_slice()
    }
}

impl<T: PartialEq, const N: usize> PartialEq for Stack<T, N> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

#[cfg(not(feature = "alloc"))]
#[derive(Clone, Debug)]
struct Fixed<T, const N: usize> {
    slots: [T; N],
    length: usize,
}

#[cfg(not(feature = "alloc"))]
impl<T: Default, const N: usize> Default for Fixed<T, N> {
    fn default() -> Self {
        Self { slots: core::array::from_fn(|_| T::default()), length: 0 }
    }
}

#[cfg(not(feature = "alloc"))]
impl<T, const N: usize> Fixed<T, N> {
    fn push(&mut self, item: T) {
        self.slots[self.length] = item;
        self.length += 1;
    }

    fn pop(&mut self) -> Option<T>
    where
        T: Default,
    {
        self.length = self.length.checked_sub(1)?;
        Some(core::mem::take(&mut self.slots[self.length]))
    }

    fn as_slice(&self) -> &[T] {
        &self.slots[..self.length]
    }

    fn as_mut_slice(&mut self) -> &mut [T] {
        &mut self.slots[..self.length]
    }
}
