//! Linear mixed models: `y = X β + Z b + c + e`, by REML or maximum likelihood.
//!
//! Rows come in blocks. Each block has its own random coefficients `b`, and a crossed random effect `c` may be shared
//! by rows of different blocks. The likelihood is profiled over β and the residual variance, after Bates, Mächler,
//! Bolker and Walker (2015). Each block is reduced once to a few small sums, so time and memory are linear in blocks.
//!
//! ```
//! use sunfade::stats::mixed::{Covariance, Design, Method};
//! let mut design = Design::new(1, 1, Covariance::Correlated);
//! for block in [[1.0, 3.0], [4.0, 6.0], [7.0, 9.0]] {
//!     design.begin_block();
//!     block.iter().for_each(|&y| design.push(y, &[1.0], None));
//! }
//! // R: nlme::lme(y ~ 1, random = ~ 1 | block)
//! let fit = design.fit(Method::Reml).unwrap();
//! assert!((fit.fixed[0] - 5.0).abs() < 1e-9 && (fit.random_covariance[(0, 0)] - 8.0).abs() < 1e-4);
//! ```

mod anova;
mod design;
mod fit;
mod inference;
mod objective;
mod sums;
mod triangle;

pub use anova::{OneWay, one_way};
pub use design::{Covariance, Design};
pub use fit::{Failure, Fit, Method};
pub use inference::{Pooled, Prediction, Shares};
