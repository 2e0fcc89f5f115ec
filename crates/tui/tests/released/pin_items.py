"""Writes Rust that names every public item of a release, and so compiles only while they last.

In a checkout of the release:

    RUSTDOCFLAGS="-Z unstable-options --output-format json" RUSTC_BOOTSTRAP=1 \\
        cargo doc --workspace --exclude boxwise --no-deps --lib
    python3 crates/tui/tests/released/pin_items.py target/doc crates/tui/tests/released/COMMIT/items

It reads version 57 of rustdoc's JSON, which Rust 1.95 writes.
"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any

PRELUDE = set(
    "AsRef Box Clone Copy Default Eq Fn FnMut FnOnce From FromIterator Into IntoIterator Iterator "  # noqa: SIM905
    "Option Ord PartialEq PartialOrd Result Send Sized String Sync Vec".split()
)
UNPROMISED = {"Freeze", "RefUnwindSafe", "StructuralPartialEq", "Unpin", "UnsafeUnpin", "UnwindSafe"}
# Generic types are pinned with one argument. Most of them read or write a file.
EXAMPLE_ARGUMENTS = {"Listed": "std::vec::IntoIter<boxwise_core::Piece>"}
HEADER = """//! Every public item of this release, written by `pin_items.py`. It only has to compile.
#![allow(warnings, clippy::all, reason = "generated, and never run")]

"""


def angled(parts: list[str]) -> str:
    return f"<{', '.join(parts)}>" if parts else ""


def with_lifetime(text: str, name: str) -> str:
    """Rust types with every lifetime, written or elided, replaced by this one."""
    return re.sub(r"'\w+", f"'{name}", re.sub(r"&(?!')", "&'_ ", text))


class Crate:
    def __init__(self, file: Path, public_paths: dict[tuple[str, ...], str]) -> None:
        self.data = json.loads(file.read_text())
        self.name = file.stem
        self.public_paths = public_paths
        self.self_type = "Self"
        self.exports = list(self.walk(self.item(self.data["root"]), self.name))
        for path, number in self.exports:
            definition = self.definition(number)
            if definition[0] == self.name:
                public_paths.setdefault(definition, path)

    def item(self, number: int) -> Json:
        return self.data["index"].get(str(number))

    def definition(self, number: int) -> tuple[str, ...]:
        return tuple(self.data["paths"][str(number)]["path"])

    def walk(self, module: Json, path: str) -> Iterator[tuple[str, int]]:
        for item in map(self.item, module["inner"]["module"]["items"]):
            if use := item["inner"].get("use"):
                yield f"{path}::{use['name']}", use["id"]
            elif "module" in item["inner"]:
                yield from self.walk(item, f"{path}::{item['name']}")
            else:
                yield f"{path}::{item['name']}", item["id"]

    def path(self, node: Json) -> str:
        definition = self.definition(node["id"])
        _, *modules, name = definition
        if definition in self.public_paths:
            name = self.public_paths[definition]
        elif name not in PRELUDE or modules[0] in ("io", "fmt"):
            name = "::".join(["std", *modules[: 2 if "atomic" in modules else 1], name])
        args = node.get("args") or {}
        if call := args.get("parenthesized"):
            output = f" -> {self.type(call['output'])}" if call["output"] else ""
            return f"{name}({', '.join(map(self.type, call['inputs']))}){output}"
        listed = args.get("angle_bracketed", {"args": [], "constraints": []})
        parts = [arg.get("lifetime") or self.type(arg["type"]) for arg in listed["args"]]
        for each in listed["constraints"]:
            if equal := each["binding"].get("equality"):
                parts.append(f"{each['name']} = {self.type(equal['type'])}")
            else:
                parts.append(f"{each['name']}: {self.bounds(each['binding']['constraint'])}")
        return name + angled(parts)

    def bounds(self, bounds: Json) -> str:
        def one(bound: Json) -> str:
            return str(bound.get("outlives") or self.path(bound["trait_bound"]["trait"]))

        return " + ".join(one(bound) for bound in bounds if "use" not in bound)

    def type(self, node: Json) -> str:
        match node:
            case None:
                return "()"
            case {"resolved_path": path}:
                return self.path(path)
            case {"generic": "Self"}:
                return self.self_type
            case {"generic": name} | {"primitive": name}:
                return str(name)
            case {"tuple": parts}:
                return f"({', '.join(map(self.type, parts))})"
            case {"slice": inner}:
                return f"[{self.type(inner)}]"
            case {"array": array}:
                return f"[{self.type(array['type'])}; {array['len']}]"
            case {"borrowed_ref": to}:
                lifetime = to["lifetime"] + " " if to["lifetime"] else ""
                inner = self.type(to["type"])
                inner = f"({inner})" if "impl_trait" in to["type"] else inner
                return f"&{lifetime}{'mut ' * to['is_mutable']}{inner}"
            case {"impl_trait": bounds}:
                return f"impl {self.bounds(bounds)}"
            case {"dyn_trait": traits}:
                return f"(dyn {' + '.join(self.path(each['trait']) for each in traits['traits'])})"
            case {"function_pointer": {"sig": sig}}:
                inputs = ", ".join(self.type(each) for _, each in sig["inputs"])
                return f"fn({inputs}) -> {self.type(sig['output'])}"
            case {"qualified_path": of}:
                return f"{self.type(of['self_type'])}::{of['name']}"
        raise ValueError(f"unknown kind of type: {node}")

    def generics(self, *lists: Json) -> tuple[str, str]:
        """The parameters, and the where clause."""
        lifetimes, types, clauses = [], [], []
        for generics in lists:
            for parameter in generics["params"]:
                kind = parameter["kind"].get("type")
                if kind is None:
                    lifetimes.append(parameter["name"])
                elif not kind["is_synthetic"]:
                    types.append(f"{parameter['name']}: {self.bounds(kind['bounds'])}")
            for each in generics["where_predicates"]:
                clause = each["bound_predicate"]
                clauses.append(f"{self.type(clause['type'])}: {self.bounds(clause['bounds'])}")
        return angled(lifetimes + types), f" where {', '.join(clauses)}" if clauses else ""

    def parameters(self, function: Json) -> str:
        inputs = function["sig"]["inputs"]
        return ", ".join(f"p{n}: {self.type(each)}" for n, (_, each) in enumerate(inputs))

    def call(self, path: str, function: Json, *outer: Json) -> str:
        generics, where = self.generics(*outer, function["generics"])
        own = [each for each in function["generics"]["params"] if "type" in each["kind"]]
        named = [each["name"] for each in own if not each["kind"]["type"]["is_synthetic"]]
        arguments = ", ".join(f"p{n}" for n in range(len(function["sig"]["inputs"])))
        call = f"{path}{'::' * bool(named)}{angled(named)}({arguments})"
        output = self.type(function["sig"]["output"])
        if "impl " in output:
            body = f"fn is<'r>(_: {with_lifetime(output, 'r')}) {{}} is({call})"
        else:
            body = f"is::<{output}>({call})"
        const = "const " * function["header"]["is_const"]
        return f"{const}fn pin{generics}({self.parameters(function)}){where} {{ {body} }}"

    def pattern(self, path: str, item: Json, kind: Json) -> str:
        """A match arm that names every field with its type."""
        shape = next(iter(kind.values())) if isinstance(kind, dict) else []
        numbers = shape if isinstance(shape, list) else shape["fields"]
        fields = [self.item(number) for number in numbers if number is not None]
        is_open = "non_exhaustive" in item["attrs"] or len(fields) < len(numbers)
        is_open |= isinstance(shape, dict) and shape["has_stripped_fields"]
        names = [f"{field['name']}: f{n}" for n, field in enumerate(fields)] + [".."] * is_open
        types = [self.type(field["inner"]["struct_field"]) for field in fields]
        checks = "".join(f" is::<&{each}>(f{n});" for n, each in enumerate(types))
        return f"{path} {{ {', '.join(names)} }} => {{{checks} }}"

    def data_type(self, path: str, item: Json, inner: Json) -> Iterator[str]:
        example = EXAMPLE_ARGUMENTS.get(item["name"], "std::fs::File")

        def with_arguments(lifetime: str) -> str:
            kinds = [each["kind"] for each in inner["generics"]["params"]]
            return path + angled([example if "type" in kind else lifetime for kind in kinds])

        whole = self.self_type = with_arguments("'static")
        if "variants" in inner:
            arms = [
                self.pattern(f"{path}::{each['name']}", each, each["inner"]["variant"]["kind"])
                for each in map(self.item, inner["variants"])
            ] + ["_ => {}"] * ("non_exhaustive" in item["attrs"])
        else:
            arms = [self.pattern(path, item, inner["kind"])]
        body = re.sub(r"'(?!static)\w+", "'_", "\n    ".join(arms))
        elided = with_arguments("'_")
        yield f"fn pin(it: &{elided}) {{ match it {{\n    {body}\n}} }}"

        blocks = [self.item(number)["inner"]["impl"] for number in inner["impls"]]
        clauses = []
        for block in blocks:
            trait = block["trait"]
            if not trait or block["blanket_impl"] or block["is_negative"]:
                continue
            is_foreign = self.definition(trait["id"])[0].startswith("serde")
            is_generic = any("type" in each["kind"] for each in block["generics"]["params"])
            if is_foreign or trait["path"] in UNPROMISED or (is_generic and "From" in trait["path"]):
                continue
            if block["for"].get("resolved_path", {}).get("id") == item["id"]:
                clauses.append(self.path(trait))
            else:
                claim = f"{self.type(block['for'])}: {self.path(trait)}"
                yield f"fn pin() where {with_lifetime(claim, 'static')} {{}}"
        yield f"fn pin() where {whole}: {with_lifetime(' + '.join(clauses), 'static')} {{}}"

        for block in blocks:
            if block["trait"]:
                continue
            self.self_type = self.type(block["for"])
            for member in map(self.item, block["items"]):
                name = f"<{self.self_type}>::{member['name']}"
                if function := member["inner"].get("function"):
                    yield self.call(name, function, block["generics"])
                else:
                    kind = self.type(member["inner"]["assoc_const"]["type"])
                    yield f"fn pin() {{ is::<{kind}>({name}) }}"

    def trait(self, path: str, inner: Json) -> Iterator[str]:
        """One implementation with only the required methods, and one with all of them."""
        self.self_type = "Self"
        for takes_all in (False, True):
            lines = [f"struct Own; impl {path} for Own {{"]
            for member in map(self.item, inner["items"]):
                function = member["inner"]["function"]
                if takes_all or not function["has_body"]:
                    parameters = self.parameters(function).replace("p0", "self")
                    output = self.type(function["sig"]["output"])
                    lines.append(f"    fn {member['name']}({parameters}) -> {output} {{ loop {{}} }}")
            yield "\n".join([*lines, "}"])

    def pins(self) -> Iterator[str]:
        for path, number in self.exports:
            yield f"use {path};"
            item = self.item(number)
            if not item or item["crate_id"] != 0:
                continue
            match item["inner"]:
                case {"struct": inner} | {"enum": inner}:
                    yield from self.data_type(path, item, inner)
                case {"trait": inner}:
                    yield from self.trait(path, inner)
                case {"function": inner}:
                    yield self.call(path, inner)
                case {"constant": inner} | {"type_alias": inner}:
                    is_alias = "type_alias" in item["inner"]
                    parameter, value = (f"it: {path}", "it") if is_alias else ("", path)
                    yield f"fn pin({parameter}) {{ is::<{self.type(inner['type'])}>({value}) }}"


def main(source: Path, target: Path) -> None:
    public_paths: dict[tuple[str, ...], str] = {}
    crates = [Crate(file, public_paths) for file in sorted(source.glob("boxwise_*.json"))]
    modules = []
    for crate in crates:
        if pins := "".join(f"const _: () = {{ {pin} }};\n" for pin in crate.pins()):
            name = crate.name.removeprefix("boxwise_")
            (target / f"{name}.rs").write_text(f"use super::is;\n\n{pins}")
            modules.append(f"#[rustfmt::skip]\nmod {name};\n")
    is_function = "\nconst fn is<T>(value: T) {\n    std::mem::forget(value);\n}\n"
    (target / "mod.rs").write_text(HEADER + "".join(modules) + is_function)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
