//! Solves several equations at once by Newton's method. There may be too few or too many of them.

const MOST_ROUNDS: usize = 40;
/// The step of a central difference, and shorter ones for where there is no room for it. The
/// unknowns and the misses are all scaled to about 1.
const STEPS: [f64; 3] = [1e-4, 1e-7, 1e-10];
/// A slope below this is none.
const FLAT: f64 = 1e-6;
const CONVERGED: f64 = 1e-12;
/// A miss that no step makes smaller is rounding noise below this.
const NOISE: f64 = 1e-8;
const LONGEST_STEP: f64 = 2.0;

/// How far each equation is from holding. None where the unknowns cannot have these values.
pub type Misses<'a> = &'a dyn Fn(&[f64]) -> Option<Vec<f64>>;

pub struct Root {
    /// The unknowns in each round. The last is the root.
    pub rounds: Vec<Vec<f64>>,
    /// The unknowns that the equations leave open. They keep their starting values.
    pub is_free: Vec<bool>,
}

/// The slopes of the misses against one unknown.
fn slopes(misses: Misses, x: &[f64], here: &[f64], column: usize) -> Option<Vec<f64>> {
    let at = |step: f64| {
        let mut moved = x.to_vec();
        moved[column] += step;
        misses(&moved).map_or((0.0, here.to_vec()), |found| (step, found))
    };
    let (up, down) =
        STEPS.into_iter().map(|step| (at(step), at(-step))).find(|(up, down)| up.0 != down.0)?;
    Some(up.1.iter().zip(&down.1).map(|(a, b)| (a - b) / (up.0 - down.0)).collect())
}

/// Gauss-Jordan elimination on rows that end in their miss, from the last unknown to the first.
/// Returns the row that decides each unknown, if one does.
fn eliminate(rows: &mut [Vec<f64>], unknowns: usize) -> Vec<Option<usize>> {
    let mut pivots = vec![None; unknowns];
    for column in (0..unknowns).rev() {
        let open = (0..rows.len()).filter(|&row| !pivots.contains(&Some(row)));
        let best = open.max_by(|&a, &b| rows[a][column].abs().total_cmp(&rows[b][column].abs()));
        let Some(best) = best.filter(|&row| rows[row][column].abs() > FLAT) else { continue };
        let pivot = rows[best].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|row| row.0 != best) {
            let share = row[column] / pivot[column];
            row.iter_mut().zip(&pivot).for_each(|(own, other)| *own -= share * other);
        }
        pivots[column] = Some(best);
    }
    pivots
}

/// The root that `start` leads to. Where the equations are too few, the earlier unknowns stay free,
/// as do those that are `held`.
pub fn newton(misses: Misses, start: Vec<f64>, held: &[bool]) -> Option<Root> {
    let (mut here, mut x, mut rounds) = (misses(&start)?, start, Vec::new());
    for _ in 0..MOST_ROUNDS {
        rounds.push(x.clone());
        let mut rows: Vec<_> =
            here.iter().map(|&miss| [vec![0.0; x.len()], vec![miss]].concat()).collect();
        for column in (0..x.len()).filter(|&column| !held[column] && !here.is_empty()) {
            let slopes = slopes(misses, &x, &here, column)?;
            rows.iter_mut().zip(slopes).for_each(|(row, slope)| row[column] = slope);
        }
        let pivots = eliminate(&mut rows, x.len());
        let size = |all: &[f64]| pivots.iter().flatten().map(|&row| all[row].abs()).sum::<f64>();
        let step = |(column, pivot): (usize, &Option<usize>)| {
            pivot.map_or(0.0, |row| -rows[row][x.len()] / rows[row][column])
        };
        let step: Vec<_> = pivots.iter().enumerate().map(step).collect();
        let longest = step.iter().fold(LONGEST_STEP, |most, each| most.max(each.abs()));
        let shorter = |halvings: i32| {
            let share = 0.5_f64.powi(halvings) * LONGEST_STEP / longest;
            let moved: Vec<_> = x.iter().zip(&step).map(|(x, step)| x + share * step).collect();
            misses(&moved).filter(|there| size(there) < size(&here)).map(|there| (moved, there))
        };
        let tries = if size(&here) < CONVERGED {
            0
        } else if size(&here) < NOISE {
            1
        } else {
            12
        };
        let next = (0..tries).find_map(shorter);
        let is_last = next.as_ref().is_none_or(|next| size(&next.1) < CONVERGED);
        if let Some(next) = next {
            (x, here) = next;
            rounds.extend(is_last.then(|| x.clone()));
        }
        if is_last {
            let is_free = pivots.iter().map(Option::is_none).collect();
            return (size(&here) < NOISE).then_some(Root { rounds, is_free });
        }
    }
    None
}
