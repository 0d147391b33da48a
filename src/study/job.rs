//! Long work in short pieces.

/// Long work in short pieces, so that the page can do other things between them.
pub trait Job {
    /// Does the next piece, and returns the share that is done. It must not be called again once
    /// that is 1.
    fn advance(&mut self) -> f64;

    fn finished(mut self) -> Self
    where
        Self: Sized,
    {
        while self.advance() < 1.0 {}
        self
    }
}
