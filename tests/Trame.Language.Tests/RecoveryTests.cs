using Trame.Language.Analysis;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Tests.Harness;

namespace Trame.Language.Tests;

/// <summary>One mistake hides no other, and causes no other. In these specs, a ^ stands before each place that is complained of.</summary>
public class RecoveryTests
{
    [Theory]
    // A field, and what else its type has.
    [InlineData("message M { ^Nope a; u8 b [max = ^300]; let c = ^d + 1; require ^e > 1; }")]
    [InlineData("message M { ^Nope a; let b = a + 1; let c = b * ^d; require b > a; optional u8 e [when = a == 1]; }")]
    [InlineData("message M { digits(2 ^a; u8 b; require a > ^c; checksum xor(a..b) as u8; length u8 of ^z; }")]
    [InlineData("message M { length ^nope of ^z; count u8 of a; repeated ^Nope a; checksum ^xr(^y) as ^nope; }")]
    [InlineData("message M { ^Nope a [max = 1, odd = 2, clause = ^3]; optional ^Nope b [reads = ^R]; }")]
    [InlineData("frame F { text(^0) a; text(1..4) b; }")]
    [InlineData("message M { bits(^u9) { bool a; uint(^0) b; } require a && b > 1 && ^c; }")]
    [InlineData("message M { bits(u8) { ^Nope(3) a; reserved(^0); optional bool ^b; } require b; }")]
    [InlineData("message M { ^bits(u8) { ^Nope(3) a; } }")]
    [InlineData("message M { encoded escaped(0x7E = ^0x7D) { ^Nope a; u8 b; ^encoded hex { u8 c; } } let d = b + c; }")]
    [InlineData("message M { width w = ^0 | 6; digits(w) a; u8 b [max = ^300]; } example e { M { w: 5, a: 1, b: 1 } wire \"00001\"; }")]
    [InlineData("frame F { digits(1..3) ^a; digits(1) b; CR; require ^c > 1; } frame G { F f; F g; }")]
    [InlineData("frame F [^odd = 1] { STX; text(1..3) ^a; }")]
    // A type, and those that use it.
    [InlineData("frame A { B b; u8 n [max = ^300]; require b.good > b.bad + b.^none; } message B { u8 good; ^Nope bad; }")]
    [InlineData("message A { B b; } message B { ^A a; u8 n [max = ^300]; } frame F { A a; }")]
    [InlineData("^mesage A { u8 n; } frame F { A a; ^B b; } example e { A { n: 1 } wire 0x01; }")]
    [InlineData("message M { u8 a; let b = ^c; } message N { M m; require m.b > 1; } example e { M { a: ^256, b: 1 } wire 0x01; }")]
    // An enum.
    [InlineData("enum E : char { A = 'A'; ^B = \"BB\"; ^C = 'A'; } frame F { E e; require e != B && e != ^D; }")]
    [InlineData("enum E : ^u9 [open = true] { A = 1; } message M { E e; } example x { M { e: A } wire 0x01; }")]
    [InlineData("enum E : u8 { A = 1; B = ^; } setting E s = B; message M { E e; E f; } example x { M { e: B, f: ^Z } wire 0x01; }")]
    // Examples and scenarios.
    [InlineData("message M { ^Nope a; u8 b; } example e { M { a: 1, b: ^256 } wire \"long\"; } example f { ^M { a: 1 } wire ^1; }")]
    [InlineData("message I { u8 n; } message M { repeated(^0) I a [^odd = 1]; } example e { M { a: [I { n: ^256 }] } wire 0x01; }")]
    [InlineData("frame F { ^Nope a; u8 b; } scenario s { send F { a: 1, b: 2, ^c: 3 }; expect F as f; check f.a == 1, \"a\"; wait ^z; }")]
    [InlineData("frame F { u8 a ^a; u8 b; } scenario s { expect F as f; check f.a == f.b, \"a\"; }")]
    [InlineData("scenario s { let x = 1 +^; wait x; wait ^y; }")]
    // Constants and settings.
    [InlineData("const A = ^1 + 2; message M { text(A) a; A; u8 b; require b > A; } example e { M { a: 1, b: A } wire 0x01; }")]
    [InlineData("const A = ^B; const B = ^A; message M { text(A) a; }")]
    [InlineData("setting ^Nope model = X [odd = 1]; command C(\"C\") [unless = X]; scenario s { wait model; }")]
    [InlineData("clause \"1\" = \"A\"; clause ^\"1\" = \"B\"; clause ^2 = \"C\"; message M { u8 clause; } const clause = 1;")]
    // Commands.
    [InlineData("command A(^Nope) returns (^Nada, ^done) [effect = ^mild]; scenario s { ask A; ask ^B; }")]
    [InlineData("command A(\"A\" ^Nope a, u8 b) returns (^Nada); command B(\"A\"); scenario s { ask A { a: 1, b: 1, ^c: 1 }; }")]
    [InlineData("command A(\"A\"); command ^A(\"A\");")]
    [InlineData("command A(\"A\" ^= 1); scenario s { ask A; }")]
    [InlineData("option request_carrier = ^; message M { u8 n; } command A(M) [timeout = ^1];")]
    [InlineData("option request_carrier = F.data; frame F { ^Nope unit; text(^0) data; } command A(text(1..3) a);")]
    // Imports.
    [InlineData("import ^\"gone.trame\"; frame F { Far far; u8 n [max = ^300]; ^uint16 m; } right R { read: ^nobody; }")]
    [InlineData("include ^\"gone.trame\"; frame F { SYNC; Far far; u8 n [max = ^300]; } right R { read: somebody; }")]
    [InlineData("import ^other; frame F { Far far; u8 n; require ^m > 1; }")]
    [InlineData("^inclde \"part.trame\"; frame F { SYNC; Far far; u8 n [max = ^300]; }")]
    public void Each_mistake_is_reported_once(string marked)
    {
        AnalyzedFiles analyzed = Spec.Analyze(marked.Replace("^", ""));

        Assert.Equal(marked, Marked(analyzed));
        Assert.Null(analyzed.Specs[0].Model);
        Assert.NotNull(analyzed.Specs[0].PartialModel);
    }

    [Fact]
    public void A_broken_type_of_an_import_is_reported_there_and_still_checked_against_here()
    {
        const string Here = "import \"far.trame\"; frame F { Far far; require far.bad > far.good + far.^none; }";

        AnalyzedFiles analyzed = Spec.Analyze(Here.Replace("^", ""), ("far.trame", Spec.Header + "message Far { u8 good; Nope bad; }"));

        Assert.Equal(Here, Marked(analyzed));
        Assert.Single(analyzed.Diagnostics, mistake => mistake.Location.Path == "far.trame");
    }

    [Fact]
    public void A_long_chain_of_types_passes_the_limit_once()
    {
        string chain = string.Concat(Enumerable.Range(1, 200).Select(link => $"message M{link} {{ M{link - 1} inner; }}\n"));

        AnalyzedFiles analyzed = Spec.Analyze("message M0 { u8 n; }\n" + chain);

        Assert.Equal(DiagnosticKinds.Limit, Assert.Single(analyzed.Diagnostics).Kind);
    }

    [Fact]
    public void The_partial_model_has_every_field_and_member()
    {
        ProtocolModel model = Spec.Analyze("enum E : u8 { A = 1; B = 256; } message M { u8 a; Nope b; bits(u8) { bool c; } let d = z; }")
            .Specs[0]
            .PartialModel;

        TypeModel type = Assert.Single(model.Codecs.Types);
        Assert.Equal(["a", "b", "c"], type.Fields.Select(field => field.Name));
        Assert.Equal([typeof(NumberCodec), typeof(BrokenCodec), typeof(FlagCodec)], type.Fields.Select(field => field.Codec.GetType()));
        Assert.Equal("d", Assert.Single(type.Computed).Name);
        Assert.Equal(["A", "B"], Assert.Single(model.Codecs.Enums).Members.Select(member => member.Name));
    }

    [Fact]
    public void A_warning_leaves_the_model_whole()
    {
        AnalyzedFiles analyzed = Spec.Analyze("scenario s { wait \"a\" * 2; }");

        Assert.NotEmpty(analyzed.Diagnostics);
        Assert.DoesNotContain(analyzed.Diagnostics, complaint => complaint.IsError);
        Assert.NotNull(analyzed.Specs[0].Model);
    }

    [Fact]
    public void A_damaged_spec_has_a_model_exactly_when_it_has_no_error()
    {
        var random = new Random(2);
        List<string> alone = [.. Corpus.Specs.Values.Where(text => !text.Contains("part of") && !text.Contains(".trame\""))];
        for (int round = 0; round < 600; round++)
        {
            string text = Damage.Apply(alone[round % alone.Count], random);

            AnalyzedFiles analyzed = FrontEnd.Analyze(new Dictionary<string, string> { [Spec.Path] = text });

            bool hasError = analyzed.Diagnostics.Any(complaint => complaint.IsError);
            Assert.True(hasError == analyzed.Specs.All(spec => spec.Model is null), text);
            Assert.All(analyzed.Index.Uses, use => Assert.NotEqual(use.Declaration.Span, use.Span));
        }
    }

    private static string Marked(AnalyzedFiles analyzed)
    {
        string text = analyzed.Files[0].Source.Text;
        foreach (SpecDiagnostic complaint in analyzed.Diagnostics.Where(each => each.Location.Path == Spec.Path).Reverse())
        {
            text = text.Insert(complaint.Location.Start, "^");
        }

        return text[Spec.Header.Length..];
    }
}
