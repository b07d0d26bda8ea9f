/** What is known about the exports of one system, from a small TOML file. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.profile;

import org.jspecify.annotations.NullMarked;
