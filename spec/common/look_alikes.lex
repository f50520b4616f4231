# Pasted text holds characters that pass for ASCII punctuation or white space, or show nothing. Where a
# language takes them for letters, they join a name unseen.
#
# A rule for ASCII names goes before the one with `inside(look_alikes)`, to spare them the search.

show_code_points;

let full_width = [\uFF01-\uFF5E];
let small_form = [\uFE30\uFE50-\uFE52\uFE54-\uFE5C\uFE5F-\uFE66\uFE68-\uFE6B\uFF61\uFF64];
let odd_space  = [\u00A0\u2000-\u200A\u202F\u205F\u2800\u3000\u3164\uFFA0];
let invisible  = [\u00AD\u034F\u061C\u180E\u200B-\u200F\u2028-\u202E\u2060-\u2069\uFEFF];
let odd_quote  = [\u00AB\u00B4\u00BB\u02B9\u02BA\u02CB\u2018-\u201F\u2032\u2033\u275B-\u275E\u301D-\u301F];
let odd_dash   = [\u02D7\u2010-\u2015\u2212\u2796];
let odd_mark   = [\u00D7\u01C3\u02C2\u02C3\u02C6\u02DC\u037E\u060C\u061B\u2024\u2039\u203A\u2044\u204E]
               | [\u2215-\u2217\u2223\u2236\u223C\u2768\u2769\u2795\u27E8\u27E9\uA789]
               | [\u3001\u3002\u3008-\u300B\u3010\u3011\u3014\u3015\u301C];

parts look_alikes {
    (full_width | small_form | odd_space | invisible | odd_quote | odd_dash | odd_mark)+
        -> warning("`{text}` is read as part of a name");
}
