package org.exponentiality.classical;

import org.exponentiality.TestMethod;

/**
 * The established tests of exponentiality. Below, y is the sample over its mean. A factory without an argument uses
 * the usual parameter, and an illegal parameter raises {@link IllegalArgumentException}.
 */
public final class Classical {
    private Classical() {}

    /** Returns Gail and Gastwirth's Gini test, which is also the total-time-on-test and the NBUE test. */
    public static TestMethod gini() {
        return new Gini();
    }

    /** Returns Gnedenko's F test of the first ⌊n/2⌋ normalized spacings against the rest. */
    public static TestMethod gnedenko() {
        return new Gnedenko(Parameters.BY_SIZE);
    }

    /** Returns Gnedenko's F test of the first r normalized spacings against the rest. */
    public static TestMethod gnedenko(int r) {
        return new Gnedenko(Parameters.count("The count r", r));
    }

    /** Returns Harris's F test for a humped or bathtub hazard, with a quarter of the spacings at each end. */
    public static TestMethod harris() {
        return new Harris(Parameters.BY_SIZE);
    }

    /** Returns Harris's F test of the first r and last r normalized spacings against the rest. */
    public static TestMethod harris(int r) {
        return new Harris(Parameters.count("The count r", r));
    }

    /** Returns the Lorenz test at p = 0.5. */
    public static TestMethod lorenz() {
        return lorenz(0.5);
    }

    /** Returns the test of the Lorenz curve at p, for p in (0, 1). */
    public static TestMethod lorenz(double p) {
        return new Lorenz(p);
    }

    /** Returns Jackson's test, which weighs each order statistic by its expected value. */
    public static TestMethod jackson() {
        return new Jackson();
    }

    /** Returns Kochar's test against IFRA. */
    public static TestMethod kochar() {
        return new Kochar();
    }

    /** Returns Klefsjö's test against IFR. */
    public static TestMethod klefsjoIfr() {
        return new KlefsjoIfr();
    }

    /** Returns Klefsjö's test against IFRA. */
    public static TestMethod klefsjoIfra() {
        return new KlefsjoIfra();
    }

    /** Returns Hollander and Proschan's test against DMRL. */
    public static TestMethod hollanderProschanDmrl() {
        return new HollanderProschanDmrl();
    }

    /** Returns Wong and Wong's test of the greatest value over the least. */
    public static TestMethod wongWong() {
        return new WongWong();
    }

    /** Returns Epps and Pulley's test of the mean of e^(−y). */
    public static TestMethod eppsPulley() {
        return new EppsPulley();
    }

    /** Returns Cox and Oakes's score test against the Weibull family. */
    public static TestMethod coxOakes() {
        return new CoxOakes();
    }

    /** Returns Moran's score test against the gamma family, which is also Bartlett's test. */
    public static TestMethod moran() {
        return new Moran();
    }

    /** Returns the Atkinson test at p = 0.99. */
    public static TestMethod atkinson() {
        return atkinson(0.99);
    }

    /** Returns the Atkinson test of the power mean of order p, for p in (−1, 30] other than 0 and 1. */
    public static TestMethod atkinson(double p) {
        return new Atkinson(p);
    }

    /** Returns {@link #atkinson(double)} for a whole p. */
    public static TestMethod atkinson(int p) {
        return new Atkinson(p);
    }

    /** Returns Pietra's test of the mean absolute deviation. */
    public static TestMethod pietra() {
        return new Pietra();
    }

    /** Returns Lilliefors's form of the Kolmogorov–Smirnov test, which allows for the estimated mean. It reports D. */
    public static TestMethod kolmogorovSmirnov() {
        return new KolmogorovSmirnov();
    }

    /** Returns the Cramér–von Mises test with the mean estimated. It reports W², unmodified. */
    public static TestMethod cramerVonMises() {
        return new CramerVonMises();
    }

    /** Returns the Anderson–Darling test with the mean estimated. It reports A², unmodified, and needs values above 0. */
    public static TestMethod andersonDarling() {
        return new AndersonDarling();
    }

    /** Returns Frosini's test, the mean absolute gap in the probability plot. */
    public static TestMethod frosini() {
        return new Frosini();
    }

    /** Returns the Kimber–Michael test, the widest gap in the stabilized probability plot. */
    public static TestMethod kimberMichael() {
        return new KimberMichael();
    }

    /** Returns Baringhaus and Henze's supremum test that the mean residual life is constant. */
    public static TestMethod baringhausHenzeMrlKs() {
        return new BaringhausHenzeMrlKs();
    }

    /** Returns Baringhaus and Henze's integral test that the mean residual life is constant. */
    public static TestMethod baringhausHenzeMrlCvm() {
        return new BaringhausHenzeMrlCvm();
    }

    /** Returns {@link #klarIdf(double)} at a = 1. */
    public static TestMethod klarIdf() {
        return klarIdf(1);
    }

    /**
     * Returns Klar's test of the integrated distribution function with weight e^(−at), for a = 0 or from 0.001 to 1000.
     */
    public static TestMethod klarIdf(double a) {
        return new KlarIdf(a);
    }

    /** Does as {@link #klarIdf(double)}, with any kind of number. */
    public static TestMethod klarIdf(Number a) {
        return klarIdf(a.doubleValue());
    }

    /** Returns {@link #klarIdf(double)} for a whole a. */
    public static TestMethod klarIdf(int a) {
        return new KlarIdf(a);
    }

    /** Returns {@link #baringhausHenzeLaplace(double)} at a = 1. */
    public static TestMethod baringhausHenzeLaplace() {
        return baringhausHenzeLaplace(1);
    }

    /** Returns Baringhaus and Henze's Laplace-transform test with weight e^(−at), for a from 0.001 to 1000. */
    public static TestMethod baringhausHenzeLaplace(double a) {
        return new BaringhausHenzeLaplace(a);
    }

    /** Does as {@link #baringhausHenzeLaplace(double)}, with any kind of number. */
    public static TestMethod baringhausHenzeLaplace(Number a) {
        return baringhausHenzeLaplace(a.doubleValue());
    }

    /** Returns {@link #baringhausHenzeLaplace(double)} for a whole a. */
    public static TestMethod baringhausHenzeLaplace(int a) {
        return new BaringhausHenzeLaplace(a);
    }

    /** Returns {@link #henzeLaplace(double)} at a = 1. */
    public static TestMethod henzeLaplace() {
        return henzeLaplace(1);
    }

    /** Returns Henze's Laplace-transform test with weight e^(−at), for a from 0.001 to 1000. */
    public static TestMethod henzeLaplace(double a) {
        return new HenzeLaplace(a);
    }

    /** Does as {@link #henzeLaplace(double)}, with any kind of number. */
    public static TestMethod henzeLaplace(Number a) {
        return henzeLaplace(a.doubleValue());
    }

    /** Returns {@link #henzeLaplace(double)} for a whole a. */
    public static TestMethod henzeLaplace(int a) {
        return new HenzeLaplace(a);
    }

    /** Returns {@link #cfSineCosineExp(double)} at a = 1. */
    public static TestMethod cfSineCosineExp() {
        return cfSineCosineExp(1);
    }

    /** Returns Henze and Meintanis's characteristic-function test with weight e^(−at), for a from 0.001 to 1000. */
    public static TestMethod cfSineCosineExp(double a) {
        return new SineCosineExp(a);
    }

    /** Does as {@link #cfSineCosineExp(double)}, with any kind of number. */
    public static TestMethod cfSineCosineExp(Number a) {
        return cfSineCosineExp(a.doubleValue());
    }

    /** Returns {@link #cfSineCosineExp(double)} for a whole a. */
    public static TestMethod cfSineCosineExp(int a) {
        return new SineCosineExp(a);
    }

    /** Returns {@link #cfSineCosineGauss(double)} at a = 1. */
    public static TestMethod cfSineCosineGauss() {
        return cfSineCosineGauss(1);
    }

    /** Returns Henze and Meintanis's characteristic-function test with weight e^(−at²), for a from 0.001 to 1000. */
    public static TestMethod cfSineCosineGauss(double a) {
        return new SineCosineGauss(a);
    }

    /** Does as {@link #cfSineCosineGauss(double)}, with any kind of number. */
    public static TestMethod cfSineCosineGauss(Number a) {
        return cfSineCosineGauss(a.doubleValue());
    }

    /** Returns {@link #cfSineCosineGauss(double)} for a whole a. */
    public static TestMethod cfSineCosineGauss(int a) {
        return new SineCosineGauss(a);
    }

    /** Returns Deshpande's test at b = 0.44. */
    public static TestMethod deshpande() {
        return deshpande(0.44);
    }

    /** Returns Deshpande's test against IFRA, of how often one value exceeds b times another, for b in (0, 1). */
    public static TestMethod deshpande(double b) {
        return new Deshpande(b);
    }

    /**
     * Returns Hollander and Proschan's test against NBU, in which an equality counts 0. It takes up to 40,000 values.
     */
    public static TestMethod hollanderProschanNbu() {
        return hollanderProschanNbu(0);
    }

    /**
     * Returns Hollander and Proschan's test against NBU, in which an equality counts {@code tieWeight}, from 0 to 1.
     */
    public static TestMethod hollanderProschanNbu(double tieWeight) {
        return new HollanderProschanNbu(tieWeight);
    }

    /** Returns {@link #hollanderProschanNbu(double)} for a weight of 0 or 1. */
    public static TestMethod hollanderProschanNbu(int tieWeight) {
        return new HollanderProschanNbu(tieWeight);
    }

    /** Returns Volkova and Nikitin's test of Ahsanullah's characterization. It takes up to 40,000 values. */
    public static TestMethod ahsanullah() {
        return new Ahsanullah();
    }

    /** Returns Volkova's test of Rossberg's characterization. It takes up to 40,000 values. */
    public static TestMethod rossberg() {
        return new Rossberg();
    }

    /** Returns Angus's supremum test of lack of memory. */
    public static TestMethod angusKs() {
        return new AngusKs();
    }

    /** Returns Angus's sum-of-squares test of lack of memory. */
    public static TestMethod angusCvm() {
        return new AngusCvm();
    }

    /** Returns the entropy test with the window nearest √n, but at most 10. */
    public static TestMethod vasicekEntropy() {
        return new VasicekEntropy(Parameters.BY_SIZE);
    }

    /** Returns the test of Vasicek's entropy estimate with window m. It needs at least 2m values. */
    public static TestMethod vasicekEntropy(int m) {
        return new VasicekEntropy(Parameters.count("The window m", m));
    }

    /** Returns Shapiro and Wilk's test of the exponential with unknown origin. */
    public static TestMethod shapiroWilk() {
        return new ShapiroWilk();
    }

    /** Returns Epstein's test that the normalized spacings share one scale. It cannot take ties. */
    public static TestMethod epsteinSpacings() {
        return new EpsteinSpacings();
    }

    /** Returns Hegazy and Green's first test, the mean absolute gap in the quantile plot. */
    public static TestMethod hegazyGreen1() {
        return new HegazyGreen(1);
    }

    /** Returns Hegazy and Green's second test, the mean squared gap in the quantile plot. */
    public static TestMethod hegazyGreen2() {
        return new HegazyGreen(2);
    }

    /** Returns Filliben's correlation test of the exponential with unknown origin. */
    public static TestMethod filliben() {
        return new Filliben();
    }

    /** Returns the likelihood-ratio test against the Weibull family. */
    public static TestMethod weibullLr() {
        return new WeibullLikelihoodRatio();
    }

    /** Returns the likelihood-ratio test against the generalized Pareto family with shape at least −0.8. */
    public static TestMethod gpdLr() {
        return new ParetoLikelihoodRatio();
    }
}
