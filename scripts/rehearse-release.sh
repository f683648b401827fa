#!/usr/bin/env bash
# Builds the release twice, with a throwaway key, and checks that it is complete, signed and reproducible.
# It uploads and installs nothing, and leaves the files in target/rehearsal.
source "$(dirname "$0")/common.sh"

command -v gpg >/dev/null || fail "GnuPG is needed"
export GNUPGHOME=$scratch/gnupg
mkdir -m 700 "$GNUPGHOME"
trap 'gpgconf --kill gpg-agent; rm -rf "$scratch"' EXIT
gpg --quiet --batch --passphrase '' --quick-generate-key 'Throwaway key' rsa3072 sign 1d

say "Building the release"
snapshot "$scratch/first"
bundle "$scratch/first"
say "Building it again, in another folder, time zone and locale"
snapshot "$scratch/second build"
TZ=Asia/Tokyo MAVEN_OPTS="${MAVEN_OPTS:-} -Duser.language=de -Duser.country=DE" bundle "$scratch/second build"

cd "$scratch/first/bundle/io/github/trisphere"
[[ $(printf '%s\n' * | sort) == "$(printf 'trisphere-%s\n' "${published[@]}" | sort)" ]] ||
  fail "the bundle should hold the modules ${published[*]}, but holds $(ls)"
for module in "${published[@]}"; do
  base=trisphere-$module/$version/trisphere-$module-$version
  for file in "$base"{.pom,.jar,-sources.jar,-javadoc.jar}; do
    for part in "$file"{,.asc,.md5,.sha1}; do
      [[ -s $part ]] || fail "$part is missing"
    done
    gpg --quiet --verify "$file.asc" "$file" 2>/dev/null || fail "the signature of $file is wrong"
    cmp -s "$file" "$scratch/second build/bundle/io/github/trisphere/$file" || fail "the two builds differ in $file"
  done
  for element in name description url licenses developers scm; do
    grep -q "^  <${element}[ >]" "$base.pom" || fail "$base.pom has no <$element>"
  done
  ! grep -E '<parent>|\$\{' "$base.pom" || fail "$base.pom does not stand alone"
  for file in "$base"{,-sources}.jar; do
    grep -qx META-INF/LICENSE <<<"$("${bin}jar" tf "$file")" || fail "$file lacks the licence"
  done
  pages=$("${bin}jar" tf "$base-javadoc.jar")
  [[ $pages == *"trisphere/$module/package-summary.html"* ]] || fail "$base-javadoc.jar lacks its package"
  [[ $pages != */internal/* ]] || fail "$base-javadoc.jar documents the internal package"
  echo "trisphere-$module $version: POM, jar, sources and Javadoc are signed, and the same in both builds"
done

rm -rf "$root/target/rehearsal"
mkdir -p "$root/target"
cp -R "$scratch/first/bundle" "$root/target/rehearsal"
