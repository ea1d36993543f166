//! A list that stays off the heap while it is as short as a usual line's.

use std::ops::Deref;

const FEW: usize = 6;

/// Any number of items, as a slice.
#[derive(Default)]
pub struct List<T> {
    count: usize,
    few: [T; FEW],
    /// Every item, if there are more than `FEW`.
    many: Vec<T>,
}

impl<T: Copy> List<T> {
    #[inline]
    pub fn push(&mut self, item: T) {
        match self.count {
            ..FEW => self.few[self.count] = item,
            FEW => self.many = [&self.few[..], &[item]].concat(),
            _ => self.many.push(item),
        }
        self.count += 1;
    }
}

impl<T: Copy + Default> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut list = Self::default();
        items.into_iter().for_each(|item| list.push(item));
        list
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        self.few.get(..self.count).unwrap_or(&self.many)
    }
}
