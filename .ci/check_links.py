"""Fails if a relative link or image in Markdown leads nowhere: check_links.py ROOT.

A link must stay inside ROOT, and its fragment must name a heading as GitHub spells it.
"""
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token


def parse(page: Path) -> list[Token]:
    return MarkdownIt("commonmark").enable("table").parse(page.read_text(encoding="utf-8"))


def anchors(page: Path) -> Iterator[str]:
    tokens = parse(page)
    seen: Counter[str] = Counter()
    for opening, heading in zip(tokens, tokens[1:]):
        if opening.type == "heading_open":
            text = "".join(part.content for part in heading.children or [])
            slug = re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-")
            yield f"{slug}-{seen[slug]}" if seen[slug] else slug
            seen[slug] += 1


def links(page: Path) -> Iterator[str]:
    for block in parse(page):
        for token in block.children or []:
            link = str(token.attrs.get("href") or token.attrs.get("src") or "")
            if link and not urlsplit(link).scheme:
                yield link


def leads_somewhere(root: Path, page: Path, link: str) -> bool:
    parts = urlsplit(link)
    target = (page.parent / unquote(parts.path)).resolve() if parts.path else page
    if not target.is_relative_to(root) or not target.exists():
        return False
    return not parts.fragment or target.suffix != ".md" or unquote(parts.fragment) in anchors(target)


def main(root: Path) -> int:
    found = [(page, link) for page in sorted(root.rglob("*.md")) for link in links(page)]
    broken = [(page, link) for page, link in found if not leads_somewhere(root, page, link)]
    for page, link in broken:
        print(f"{page.relative_to(root)}: {link} leads nowhere")
    print(f"{len(found)} links in {root.name}, {len(broken)} broken")
    return 1 if broken or not found else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
