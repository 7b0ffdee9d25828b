using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;
using Trame.Benchmarks;

new CountBenchmarks().CheckAgreement();
new WeightBlockBenchmarks().CheckAgreement();
new BlockBenchmarks().CheckAgreement();
new ModbusAnswerBenchmarks().CheckAgreement();

IConfig config = DefaultConfig
    .Instance.AddJob(
        Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(6).WithIterationCount(12).AsDefault()
    )
    .AddDiagnoser(new MemoryDiagnoser(new(displayGenColumns: false)))
    .AddColumn(StatisticColumn.Min)
    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
    .WithBuildTimeout(TimeSpan.FromMinutes(10));

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config).ToList();
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
