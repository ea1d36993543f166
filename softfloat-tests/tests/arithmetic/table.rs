//! The table of operations is whole: it has every method, and each row has a model.

use std::fs;
use std::path::Path;

use nkfloat::F32;
use nkfloat::catalog::{Case, Operation, ValueType};
use softfloat_tests::{Subject, model};

#[test]
fn every_row_has_a_form_and_a_model() {
    for &operation in Operation::ROWS {
        assert!(Subject::dynamic(F32::FORMAT).has(operation), "{operation:?} has no form");
        // The model panics on a row that it does not define.
        let case = Case::new(F32::FORMAT, operation, &[]);
        let _ = model::evaluate(&case, case.plain_environment());
    }
}

#[test]
fn every_shared_method_is_called_in_the_table() {
    let library = Path::new(env!("CARGO_MANIFEST_DIR")).join("../src");
    let table = fs::read_to_string(library.join("catalog/table.rs")).unwrap();
    let integers = fs::read_to_string(library.join("catalog/integer.rs")).unwrap();
    let mut methods = Vec::new();
    for entry in fs::read_dir(library.join("float/methods")).unwrap() {
        let path = entry.unwrap().path();
        // `mod.rs` has the constructors, which `generic.rs` compares with their `_like` forms.
        if !path.ends_with("mod.rs") {
            let source = fs::read_to_string(path).unwrap();
            let names = source.split("$vis fn ").skip(1).map(|rest| rest.split(['(', '<']).next());
            methods
                .extend(names.flatten().filter(|name| !name.starts_with('$')).map(str::to_owned));
        }
    }
    for known in ["recip_with", "powi_with", "floor"] {
        assert!(methods.contains(&known.to_owned()), "the lists of methods have moved");
    }
    methods.retain(|name| {
        !table.contains(&format!(".{name}(")) && !integers.contains(&format!(".{name}::<"))
    });
    assert!(methods.is_empty(), "no row calls {methods:?}");
}

#[test]
fn a_row_with_a_name_fits_a_line_of_vectors() {
    for (name, operation) in Operation::NAMED {
        let types = operation.operand_types();
        assert!(
            ![types, &[operation.result_type()]].concat().contains(&ValueType::Other),
            "{name}"
        );
        assert_eq!(Operation::NAMED.iter().filter(|row| row.0 == *name).count(), 1, "{name}");
    }
}

#[test]
fn a_missing_form_is_a_failure() {
    let case = Case::new(F32::FORMAT, Operation::Sqrt, &[0]);
    let (subject, env) = (Subject::operators::<F32>(), case.plain_environment());
    assert!(subject.check_plain(&case, 0).is_err());
    assert!(subject.check_with(&case, env, model::evaluate(&case, env)).is_err());
    assert!(Subject::check(&[subject], &case, &[env]).is_err());
}
