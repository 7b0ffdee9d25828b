using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using Trame.Generator;

namespace Trame.Benchmarks;

/// <summary>From the text of a spec to the text of its C#, with nothing cached.</summary>
[WarmupCount(25)]
public class GeneratorBenchmarks
{
    private readonly CSharpCompilation _compilation = CSharpCompilation.Create("Generated");
    private AdditionalText[] _specs = [];

    [Params(100, 1000, 2000)]
    public int Messages { get; set; } = 1000;

    [GlobalSetup]
    public void SetUp()
    {
        IEnumerable<string> frames = Enumerable
            .Range(0, Messages)
            .Select(index =>
                $$"""
                    /// Measurement {{index}}.
                    frame Reading{{index}} [clause = "4.{{index}}"] {
                      STX "{{index:D4}}";
                      digits(2) probe [min = 1, max = 16];
                      digits(4, sign = "+-", scale = 1) temperature;
                      Unit unit;
                      text(0..16) label;
                      ETX;
                      checksum xor(start..here) as hex(2);
                    }

                    """
            );
        _specs =
        [
            new Spec("syntax = \"trame1\"; package large; enum Unit : char { CELSIUS = 'C'; FAHRENHEIT = 'F'; }\n" + string.Concat(frames)),
        ];
    }

    [Benchmark]
    public int Generate()
    {
        GeneratorDriver driver = CSharpGeneratorDriver.Create([new TrameGenerator().AsSourceGenerator()], _specs);
        GeneratorRunResult result = driver.RunGenerators(_compilation).GetRunResult().Results[0];
        return result.Diagnostics is [var mistake, ..]
            ? throw new InvalidOperationException(mistake.ToString())
            : result.GeneratedSources.Sum(source => source.SourceText.Length);
    }

    private sealed class Spec(string text) : AdditionalText
    {
        public override string Path => "large.trame";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
