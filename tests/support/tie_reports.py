"""A tie under invented rules, which is quick to check, and ways to alter its report."""

import base64
import gzip
import hashlib
import json

import compliance
from compliance.record.format import fingerprint_of, short
from compliance.report.pages.stamping import extract

FILES = {
    "office/ties.yaml": """
ruleset: ties
code: T1
title: Ties
include: [parts/strength.yaml]
inputs:
  bar:
    title: Bar
    catalogue: bars.yaml
    named_by: name
    keys: {name: {title: Name, text: true}, A: {title: Area, unit: mm2}}
  length: {title: Length, unit: m}
  tension: {title: Tension, unit: kN, per: load}
checks:
  pull: {clause: "2", title: Tension, demand: tension, resistance: bar.A * f}
""",
    "office/parts/strength.yaml": 'parameters:\n  f: {clause: "1", title: Strength, value: 200 MPa}\n',
    "office/bars.yaml": "title: bar\ntables: [{file: bars.csv, family: B}]\n",
    "office/bars.csv": "designation,A [mm2]\nB1,1000\nB2,2000\n",
    "job/members.csv": "name,code,bar,length [m]\nT1,T1,B1,2\n",
    # 123 kN over 1000 mm2 at 200 MPa is 0.615.
    "job/design.yaml": """
project: {name: "</script></template><b>Hall"}
rules: ../office/ties.yaml
members:
  - members.csv
  - {name: T1, loads: [{name: ULS, tension: 123 kN}]}
""",
}


def write_job(folder):
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder / "job/design.yaml"


def write_report(folder, suffix=".html"):
    compliance.write_report(compliance.check(write_job(folder)), path := folder / f"report{suffix}")
    return path


def replace_in(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def record_of(path):
    return json.loads(gzip.decompress(extract(path.read_text(encoding="utf-8"))))


def store(path, packed):
    old = extract(path.read_text(encoding="utf-8"))
    replace_in(path, base64.b64encode(old).decode(), base64.b64encode(packed).decode())


def rewrite(path, change, reseal=True):
    """With `reseal`, the fingerprints are those that the program would have written for the changed record."""
    record = record_of(path)
    old = record.pop("fingerprint")
    change(record)
    new = fingerprint_of(record) if reseal else old
    store(path, gzip.compress(json.dumps(record | {"fingerprint": new}).encode()))
    path.write_text(path.read_text(encoding="utf-8").replace(short(old), short(new)), encoding="utf-8")


def edit_file(record, name, old, new):
    (file,) = (each for each in record["files"] if each["name"].endswith(name))
    content = base64.b64decode(file["base64"])
    assert old.encode() in content
    content = content.replace(old.encode(), new.encode())
    file |= {"base64": base64.b64encode(content).decode(), "sha256": hashlib.sha256(content).hexdigest()}
