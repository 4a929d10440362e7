//! Functions that are either copied into their caller, or called in the one copy that all patterns share.

/// Defines a function with the parameter `const SHARED: bool`, which its body may use.
///
/// With `SHARED`, it is a call of one copy that is compiled in this crate. Without it, in an optimised
/// build, the body is inlined, so that a program's constants fold and its unused cases vanish.
///
/// In a debug build it is always that call. The work is then done in this crate, which is optimised if the user's
/// profile optimises dependencies.
///
/// With the prefix `in_debug:`, only a debug build makes the call. An optimised one inlines the body whatever `SHARED`
/// is, which suits a function that does little but call others.
macro_rules! shareable {
    (in_debug: $(#[$doc:meta])* $visibility:vis fn $name:ident $(<$a:lifetime>)? ($($($word:ident)+: $type:ty),* $(,)?) -> $result:ty $body:block) => {
        $(#[$doc])*
        #[cfg(not(debug_assertions))]
        #[inline(always)]
        $visibility fn $name<$($a,)? const SHARED: bool>($($($word)+: $type),*) -> $result $body

        #[cfg(debug_assertions)]
        shareable!($(#[$doc])* $visibility fn $name $(<$a>)? ($($($word)+: $type),*) -> $result $body);
    };
    ($(#[$doc:meta])* $visibility:vis fn $name:ident $(<$a:lifetime>)? ($($($word:ident)+: $type:ty),* $(,)?) -> $result:ty $body:block) => {
        $(#[$doc])*
        #[inline(always)]
        #[allow(unused_mut)]
        $visibility fn $name<$($a,)? const SHARED: bool>($($($word)+: $type),*) -> $result {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn body<$($a,)? const SHARED: bool>($($($word)+: $type),*) -> $result $body

            #[inline(never)]
            fn shared$(<$a>)?($($($word)+: $type),*) -> $result {
                body::<true>($(shareable!(@name $($word)+)),*)
            }

            if const { SHARED || cfg!(debug_assertions) } {
                shared($(shareable!(@name $($word)+)),*)
            } else {
                body::<false>($(shareable!(@name $($word)+)),*)
            }
        }
    };
    (@name mut $name:ident) => { $name };
    (@name $name:ident) => { $name };
}

pub(crate) use shareable;
